CREATE TABLE "User" (
  id serial PRIMARY KEY,
  email text NOT NULL,
  "emailRef" text,
  tags text[],
  "tagsRef" text[],
  age integer NOT NULL DEFAULT 0
);
CREATE UNIQUE INDEX "User_email_key" ON "User" (email);
CREATE UNIQUE INDEX "User_emailRef_key" ON "User" ("emailRef");
CREATE INDEX "User_tagsRef_idx" ON "User" USING gin ("tagsRef");

CREATE TABLE "Post" (
  id serial PRIMARY KEY,
  slug text NOT NULL,
  slug_ref text,
  email jsonb,
  "authorId" integer NOT NULL REFERENCES "User"
);
CREATE UNIQUE INDEX "Post_authorId_slug_key" ON "Post" ("authorId", slug);
CREATE UNIQUE INDEX "Post_authorId_slug_ref_key" ON "Post" ("authorId", slug_ref);
CREATE INDEX "Post_slug_ref_idx" ON "Post" (slug_ref);

CREATE TABLE "Session" (
  token text NOT NULL,
  "tokenRef" text,
  "userId" integer NOT NULL REFERENCES "User",
  "bambooRowId" bigserial PRIMARY KEY
);
CREATE UNIQUE INDEX "Session_token_key" ON "Session" (token);
CREATE UNIQUE INDEX "Session_tokenRef_key" ON "Session" ("tokenRef");
