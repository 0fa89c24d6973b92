-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateTable
CREATE TABLE "User" (
    "id" SERIAL NOT NULL,
    "email" TEXT NOT NULL,
    "emailRef" TEXT,
    "name" TEXT,
    "nameRef" TEXT,
    "bio" TEXT,
    "bioRef" TEXT,
    "ssn" TEXT,
    "tags" TEXT[],
    "tagsRef" TEXT[],
    "aliases" TEXT[],
    "aliasesRef" TEXT[],
    "quotes" TEXT[],
    "quotesRef" TEXT[],
    "secrets" TEXT[],
    "age" INTEGER NOT NULL DEFAULT 0,
    "managerId" INTEGER,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "profiles" (
    "id" SERIAL NOT NULL,
    "user_handle" TEXT,
    "user_handle_ref" TEXT,
    "name" TEXT,
    "settings" JSONB,
    "balance" DECIMAL(65,30),
    "born" TIMESTAMP(3),
    "photo" BYTEA,
    "userId" INTEGER,

    CONSTRAINT "profiles_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Post" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "slugRef" TEXT,
    "title" TEXT,
    "titleRef" TEXT,
    "body" TEXT NOT NULL,
    "bodyRef" TEXT,
    "views" INTEGER NOT NULL DEFAULT 0,
    "authorId" INTEGER NOT NULL,

    CONSTRAINT "Post_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Team" (
    "id" SERIAL NOT NULL,
    "code" TEXT NOT NULL,
    "codeRef" TEXT,
    "motto" TEXT,
    "size" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Team_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" SERIAL NOT NULL,
    "body" TEXT NOT NULL,
    "postId" INTEGER NOT NULL,

    CONSTRAINT "Comment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Note" (
    "id" SERIAL NOT NULL,
    "kind" TEXT,
    "kindRef" TEXT,
    "text" TEXT,
    "textRef" TEXT,
    "labels" TEXT[],
    "labelsRef" TEXT[],
    "secret" TEXT,
    "rank" INTEGER,

    CONSTRAINT "Note_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "_TeamToUser" (
    "A" INTEGER NOT NULL,
    "B" INTEGER NOT NULL,

    CONSTRAINT "_TeamToUser_AB_pkey" PRIMARY KEY ("A","B")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "User_emailRef_key" ON "User"("emailRef");

-- CreateIndex
CREATE INDEX "User_nameRef_idx" ON "User"("nameRef");

-- CreateIndex
CREATE INDEX "User_bioRef_idx" ON "User"("bioRef");

-- CreateIndex
CREATE INDEX "User_tagsRef_idx" ON "User" USING GIN ("tagsRef");

-- CreateIndex
CREATE INDEX "User_aliasesRef_idx" ON "User" USING GIN ("aliasesRef");

-- CreateIndex
CREATE INDEX "User_quotesRef_idx" ON "User" USING GIN ("quotesRef");

-- CreateIndex
CREATE UNIQUE INDEX "profiles_user_handle_key" ON "profiles"("user_handle");

-- CreateIndex
CREATE UNIQUE INDEX "profiles_user_handle_ref_key" ON "profiles"("user_handle_ref");

-- CreateIndex
CREATE UNIQUE INDEX "profiles_userId_key" ON "profiles"("userId");

-- CreateIndex
CREATE INDEX "Post_slugRef_idx" ON "Post"("slugRef");

-- CreateIndex
CREATE INDEX "Post_titleRef_idx" ON "Post"("titleRef");

-- CreateIndex
CREATE INDEX "Post_bodyRef_idx" ON "Post"("bodyRef");

-- CreateIndex
CREATE UNIQUE INDEX "Post_authorId_slug_key" ON "Post"("authorId", "slug");

-- CreateIndex
CREATE UNIQUE INDEX "Post_authorId_slugRef_key" ON "Post"("authorId", "slugRef");

-- CreateIndex
CREATE UNIQUE INDEX "Team_code_key" ON "Team"("code");

-- CreateIndex
CREATE UNIQUE INDEX "Team_codeRef_key" ON "Team"("codeRef");

-- CreateIndex
CREATE INDEX "Note_kindRef_idx" ON "Note"("kindRef");

-- CreateIndex
CREATE INDEX "Note_textRef_idx" ON "Note"("textRef");

-- CreateIndex
CREATE INDEX "Note_labelsRef_idx" ON "Note" USING GIN ("labelsRef");

-- CreateIndex
CREATE INDEX "_TeamToUser_B_index" ON "_TeamToUser"("B");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_managerId_fkey" FOREIGN KEY ("managerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "profiles" ADD CONSTRAINT "profiles_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Post" ADD CONSTRAINT "Post_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_postId_fkey" FOREIGN KEY ("postId") REFERENCES "Post"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "_TeamToUser" ADD CONSTRAINT "_TeamToUser_A_fkey" FOREIGN KEY ("A") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "_TeamToUser" ADD CONSTRAINT "_TeamToUser_B_fkey" FOREIGN KEY ("B") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
