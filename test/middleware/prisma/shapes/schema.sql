-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "Billing";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateTable
CREATE TABLE "Billing"."invoices" (
    "id" UUID NOT NULL,
    "memo_text" TEXT,
    "memo_ref" TEXT,
    "accountId" BIGINT NOT NULL,

    CONSTRAINT "invoices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Billing"."Line" (
    "invoiceId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "sku" TEXT NOT NULL,
    "skuRef" TEXT,
    "data" TEXT,

    CONSTRAINT "Line_pkey" PRIMARY KEY ("invoiceId","position")
);

-- CreateTable
CREATE TABLE "all accounts" (
    "id" BIGINT NOT NULL,
    "Owner Name" TEXT NOT NULL,
    "owner key" TEXT,

    CONSTRAINT "all accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Event" (
    "id" INTEGER NOT NULL,
    "detail" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,
    "touchedAt" TIMESTAMP(3) NOT NULL DEFAULT now(),
    "seenAt" TIMESTAMP(3) DEFAULT '2001-01-01 00:00:00 +00:00',

    CONSTRAINT "Event_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "invoices_memo_ref_idx" ON "Billing"."invoices"("memo_ref");

-- CreateIndex
CREATE INDEX "Line_skuRef_idx" ON "Billing"."Line"("skuRef");

-- CreateIndex
CREATE UNIQUE INDEX "Line_invoiceId_sku_key" ON "Billing"."Line"("invoiceId", "sku");

-- CreateIndex
CREATE UNIQUE INDEX "Line_invoiceId_skuRef_key" ON "Billing"."Line"("invoiceId", "skuRef");

-- CreateIndex
CREATE UNIQUE INDEX "all accounts_Owner Name_key" ON "all accounts"("Owner Name");

-- CreateIndex
CREATE UNIQUE INDEX "all accounts_owner key_key" ON "all accounts"("owner key");

-- AddForeignKey
ALTER TABLE "Billing"."invoices" ADD CONSTRAINT "invoices_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "all accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Billing"."Line" ADD CONSTRAINT "Line_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Billing"."invoices"("id") ON DELETE CASCADE ON UPDATE CASCADE;
