import { afterEach, expect, test, vi } from "vitest";
import { askToReach, parseAddress } from "./address";

afterEach(() => {
  vi.unstubAllGlobals();
});

test.each([
  ["nas.local:8484", "http://nas.local:8484"],
  ["http://127.0.0.1:8484/#code=ABCD-1234", "http://127.0.0.1:8484"],
  ["https://home.example/tiffin/", "https://home.example/tiffin"],
])("%s means %s", (typed, address) => {
  expect(parseAddress(typed)).toBe(address);
});

test.each(["ftp://home.example", "two words", ""])("'%s' is refused with an example", (typed) => {
  expect(() => parseAddress(typed)).toThrow("It should look like http://127.0.0.1:8484");
});

test("only a host that was not allowed at install is asked for, and a no is explained", async () => {
  const request = vi.fn().mockResolvedValue(false);
  const getManifest = () => ({ host_permissions: ["http://127.0.0.1/*"] });
  vi.stubGlobal("chrome", { runtime: { getManifest }, permissions: { request } });

  await askToReach("http://127.0.0.1:9000");
  await expect(askToReach("https://home.example:8443")).rejects.toThrow("choose Allow");
  expect(request.mock.calls).toEqual([[{ origins: ["https://home.example/*"] }]]);
});
