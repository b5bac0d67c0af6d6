import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { MANIFEST, type Site, siteAt } from "./site";

const LOOPBACK = "127.0.0.1";

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml; charset=utf-8",
};

export type Certificate = { cert: Buffer; key: Buffer };

/** Serves a site from memory to this machine alone. Port 0 takes any free one. */
export async function serveSite(
  site: Site,
  port: number,
  certificate?: Certificate,
): Promise<{ server: http.Server; address: URL }> {
  const server = certificate ? https.createServer(certificate) : http.createServer();
  await once(server.listen(port, LOOPBACK), "listening");
  const taken = (server.address() as AddressInfo).port;
  const address = new URL(`${certificate ? "https" : "http"}://localhost:${taken}/`);
  const files = siteAt(site, address);
  server.on("request", (request, response) => answer(files, request, response));
  return { server, address };
}

function answer(site: Site, request: http.IncomingMessage, response: http.ServerResponse): void {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  }
  const path = (request.url ?? "").split("?")[0].slice(1) || "index.html";
  const content = site.get(path);
  if (!content) return void response.writeHead(404).end();
  response.writeHead(200, {
    "Content-Type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream",
    "Content-Length": content.length,
    "X-Content-Type-Options": "nosniff",
    // Excel on the web fetches the functions' metadata from its own origin.
    "Access-Control-Allow-Origin": "*",
    // Office shows an icon only if it may be cached.
    ...(extname(path) !== ".png" && { "Cache-Control": "no-cache" }),
    ...(path === MANIFEST && { "Content-Disposition": `attachment; filename="${MANIFEST}"` }),
  });
  response.end(content);
}
