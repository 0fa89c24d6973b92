CREATE TYPE "Tier" AS ENUM ('STANDARD', 'by air', 'BULK');

CREATE TABLE "Customer" (id integer PRIMARY KEY, name text, "referrerId" integer REFERENCES "Customer" ON DELETE SET NULL);

CREATE TABLE "Order" (
  id integer PRIMARY KEY,
  status text,
  total decimal(10, 2),
  weight double precision,
  placed timestamp(3),
  tier "Tier",
  depot char(4),
  "customerId" integer NOT NULL REFERENCES "Customer" ON DELETE CASCADE
);
CREATE INDEX ON "Order" ("customerId");

CREATE TABLE "Review" (id integer PRIMARY KEY, status text, "customerId" integer NOT NULL REFERENCES "Customer" ON DELETE CASCADE);

CREATE TABLE "ByUuid" (key uuid PRIMARY KEY, value text NOT NULL, seen integer NOT NULL DEFAULT 0);
CREATE TABLE "ByTime" (key timestamp(3) PRIMARY KEY, value text NOT NULL, seen integer NOT NULL DEFAULT 0);
CREATE TABLE "ByBytes" (key bytea PRIMARY KEY, value text NOT NULL, seen integer NOT NULL DEFAULT 0);
CREATE TABLE "ByText" (key text PRIMARY KEY, value text NOT NULL, seen integer NOT NULL DEFAULT 0);
CREATE TABLE "ByPair" (tier "Tier", key text, value text NOT NULL, seen integer NOT NULL DEFAULT 0, PRIMARY KEY (tier, key));

CREATE TABLE "Draft" (id integer PRIMARY KEY, title text, text text NOT NULL, "textRef" text, "updatedAt" timestamp(3) NOT NULL);
CREATE INDEX ON "Draft" ("textRef");
