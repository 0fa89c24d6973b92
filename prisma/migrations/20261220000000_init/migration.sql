CREATE TABLE "Customer" (
    "id" SERIAL NOT NULL,
    "email" TEXT NOT NULL,
    "emailRef" TEXT,
    "name" TEXT NOT NULL,
    "nameRef" TEXT,
    "doorCode" TEXT,

    CONSTRAINT "Customer_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Ticket" (
    "id" SERIAL NOT NULL,
    "text" TEXT NOT NULL,
    "textRef" TEXT,
    "tags" TEXT[],
    "tagsRef" TEXT[],
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "customerId" INTEGER NOT NULL,

    CONSTRAINT "Ticket_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Customer_email_key" ON "Customer"("email");
CREATE UNIQUE INDEX "Customer_emailRef_key" ON "Customer"("emailRef");
CREATE INDEX "Customer_nameRef_idx" ON "Customer"("nameRef");
CREATE INDEX "Ticket_customerId_idx" ON "Ticket"("customerId");
CREATE INDEX "Ticket_textRef_idx" ON "Ticket"("textRef");
CREATE INDEX "Ticket_tagsRef_idx" ON "Ticket" USING GIN ("tagsRef");

ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;
