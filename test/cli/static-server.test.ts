import { symlinkSync } from "node:fs";
import { Server } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { serveFolder } from "../../src/cli/static-server.js";
import { send } from "../support/http.js";
import { scratchFolder } from "../support/scratch.js";

async function serveSite(options) {
  const folder = scratchFolder({
    "site/index.html": "home",
    "site/a b.js": "script",
    "site/assets/icon.png": "icon",
    "site/.hidden": "private",
    "site-backup/private.txt": "private",
    "private.txt": "private",
  });
  symlinkSync(join(folder, "private.txt"), join(folder, "site/file-link.txt"));
  symlinkSync(join(folder, "site-backup"), join(folder, "site/folder-link"));
  const server = await serveFolder(join(folder, "site"), options);
  onTestFinished(server.close);
  return { ...server, folder };
}

const portOf = ({ url }) => Number(new URL(url).port);

test("serves its files with their types", async () => {
  const { url } = await serveSite();
  for (const [path, body, type] of [
    ["/", "home", "text/html; charset=utf-8"],
    ["/?_host_Info=Excel$Win32/../x", "home", "text/html; charset=utf-8"],
    ["/a%20b.js", "script", "text/javascript; charset=utf-8"],
    ["/assets/icon.png", "icon", "image/png"],
  ]) {
    expect(await send(url, path)).toMatchObject({ status: 200, body, headers: { "content-type": type } });
  }
  expect(await send(url, "/", { method: "HEAD" })).toMatchObject({ body: "", headers: { "content-length": "4" } });
});

test("listens on loopback alone", async () => {
  const listen = vi.spyOn(Server.prototype, "listen");
  onTestFinished(() => listen.mockRestore());
  await serveSite();
  expect(listen.mock.contexts.map((server) => server.address().address)).toEqual(["127.0.0.1"]);
});

test("serves nothing outside its folder, hidden or unlisted", async () => {
  const { url, folder } = await serveSite();
  for (const path of [
    "/../private.txt",
    "/%2e%2e/private.txt",
    "/assets/..%2f..%2fprivate.txt",
    "/..%5cprivate.txt",
    "/../site-backup/private.txt",
    `/${join(folder, "private.txt")}`,
    "/file-link.txt",
    "/folder-link/private.txt",
    "/.hidden",
    "/assets",
    "/assets/",
    "/index.html%00",
    "/%E0%A4%A",
  ]) {
    expect(await send(url, path), path).toMatchObject({ status: 404, body: "Not found.\n" });
  }
});

test("answers only to local names", async () => {
  const { url } = await serveSite();
  const statusFor = async (host) => (await send(url, "/", { headers: { host } })).status;
  expect(await statusFor("localhost:1234")).toBe(200);
  expect(await statusFor("desk.example")).toBe(403);
  expect(await statusFor("localhost.desk.example")).toBe(403);
  expect(await statusFor("127.0.0.1.desk.example:80")).toBe(403);
});

test("is read-only, and closed to other sites unless asked", async () => {
  const [closed, open] = [await serveSite(), await serveSite({ cors: true })];
  expect((await send(closed.url, "/", { method: "PUT" })).status).toBe(405);
  expect((await send(closed.url, "/")).headers).not.toHaveProperty("access-control-allow-origin");
  expect((await send(open.url, "/")).headers["access-control-allow-origin"]).toBe("*");
  expect(await send(open.url, "/", { method: "OPTIONS" })).toMatchObject({
    status: 204,
    headers: { "access-control-allow-private-network": "true" },
  });
});

test("moves on from a busy port, and says so when none is left", async () => {
  const busy = portOf(await serveSite());
  expect(portOf(await serveSite({ ports: [busy, 0] }))).not.toBe(busy);
  await expect(serveSite({ ports: [busy] })).rejects.toThrow(`port ${busy} is in use`);
});
