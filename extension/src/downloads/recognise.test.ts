import { expect, test } from "vitest";
import { type Download, fileAddress, looksLikeStatement, siteOf } from "./recognise";

const download = (filename: string, rest: Partial<Download> = {}): Download => ({
  filename,
  url: "https://bank.example/get",
  referrer: "",
  mime: "application/octet-stream",
  ...rest,
});

test.each([
  "transactions (2).CSV",
  "march.qfx",
  "C:\\Users\\Jo\\statement.xlsx",
  "eStatement_03.pdf",
  "Umsa\u0308tze.zip",
])("%s looks like a statement", (name) => expect(looksLikeStatement(download(name), false)).toBe(true));

test.each([
  "export.csv",
  "data.xlsx",
  "Privacy_Statement.pdf",
  "manual.pdf",
  "photos.zip",
  "relevent.txt",
  "extractor.zip",
  "statement.exe",
  "/statements/notes.txt",
])("%s does not", (name) => expect(looksLikeStatement(download(name), false)).toBe(false));

test("a site that gave a statement before, or a statement's media type, makes up for a name that says nothing", () => {
  expect(looksLikeStatement(download("8841.pdf"), true)).toBe(true);
  for (const name of ["banner.png", "privacy-notice.pdf", "Chrome Passwords.csv"]) {
    expect(looksLikeStatement(download(name), true)).toBe(false);
  }
  expect(looksLikeStatement(download("get.do", { mime: "application/x-ofx" }), false)).toBe(true);
});

test.each([
  [{ url: "https://files.example/1", referrer: "https://bank.example/accounts" }, "bank.example"],
  [{ url: "blob:https://bank.example:8443/5f0c" }, "bank.example:8443"],
  [{ url: "data:text/csv,a" }, undefined],
])("the site of %o is %s", (from, site) => expect(siteOf(download("a.csv", from))).toBe(site));

test.each([
  ["/home/jo/50% #1?.csv", "file:///home/jo/50%25%20%231%3F.csv"],
  ["C:\\Users\\Jo\\März.csv", "file:///C:/Users/Jo/M%C3%A4rz.csv"],
  ["\\\\nas\\home\\a.csv", "file://nas/home/a.csv"],
])("%s is read from %s", (path, address) => expect(fileAddress(path)).toBe(address));
