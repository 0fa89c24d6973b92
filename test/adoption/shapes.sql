CREATE SCHEMA "Back office";

CREATE TABLE "user accounts" (
    "id" BIGINT PRIMARY KEY,
    "e-mail" TEXT NOT NULL UNIQUE,
    "e-mail_ref" TEXT UNIQUE,
    "emailHash" TEXT UNIQUE,
    "notes" TEXT,
    "notesRef" TEXT,
    "ssn" TEXT
);
CREATE INDEX ON "user accounts" ("notesRef");

CREATE TABLE "Back office"."t" (
    "key" UUID PRIMARY KEY,
    "stored" TEXT NOT NULL,
    "ref" TEXT,
    "values" TEXT[],
    "refs" TEXT[],
    "old_values" TEXT
);
CREATE INDEX ON "Back office"."t" ("ref");
CREATE INDEX ON "Back office"."t" USING GIN ("refs");

CREATE TYPE "Back office"."Shift" AS ENUM ('LATE', 'EARLY');

CREATE TABLE "Back office"."Visit" (
    "room" TEXT NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "shift" "Back office"."Shift" NOT NULL,
    "badge" BYTEA NOT NULL,
    "guest" TEXT,
    "guestRef" TEXT,
    "updatedAt" TIMESTAMP(3) NOT NULL,
    PRIMARY KEY ("shift", "room", "at", "badge")
);
CREATE INDEX ON "Back office"."Visit" ("guestRef");
