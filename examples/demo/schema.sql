CREATE TABLE "Paragraph" (
    "id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "speaker" TEXT NOT NULL,
    "speakerRef" TEXT,
    "text" TEXT NOT NULL,
    "textRef" TEXT,

    CONSTRAINT "Paragraph_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Paragraph_speakerRef_idx" ON "Paragraph"("speakerRef");
CREATE INDEX "Paragraph_textRef_idx" ON "Paragraph"("textRef");
