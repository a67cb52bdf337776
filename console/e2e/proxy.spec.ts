import { expect, test } from "@playwright/test";
import { once } from "node:events";
import { createServer, request, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream";
import { adminKey, server } from "./support/environment";

const PREFIX = "/behind/a/proxy";

function forward(incoming: IncomingMessage) {
  const path = incoming.url!.slice(PREFIX.length).replace(/^\/?/, "/");
  return request(server + path, { method: incoming.method, headers: incoming.headers });
}

/** Strips PREFIX, as a proxy that gives the server a path of its host would. */
function strippingProxy() {
  return createServer((incoming, outgoing) => {
    if (!incoming.url!.startsWith(PREFIX)) return void outgoing.writeHead(404).end();
    incoming
      .pipe(forward(incoming))
      .on("response", (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
      )
      .on("error", () => outgoing.destroy());
  }).on("upgrade", (incoming, browser) => {
    forward(incoming)
      .on("upgrade", (answer, upstream, head) => {
        const headers = Object.entries(answer.headers).map(
          ([name, value]) => `${name}: ${value}\r\n`,
        );
        browser.write(`HTTP/1.1 101 Switching Protocols\r\n${headers.join("")}\r\n`);
        browser.write(head);
        pipeline(browser, upstream, browser, () => undefined);
      })
      .on("error", () => browser.destroy())
      .end();
  });
}

test("behind a proxy's prefix, a link that lacks the slash opens its view, live", async ({
  page,
}) => {
  const proxy = strippingProxy().listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const base = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}${PREFIX}`;
  await page.addInitScript(
    ([name, key]) => sessionStorage.setItem(name, key),
    [`fermata.key:${PREFIX}/`, adminKey],
  );
  const frames: string[] = [];
  page.on("websocket", (socket) =>
    socket.on("framereceived", ({ payload }) => frames.push(String(payload))),
  );

  try {
    await page.goto(`${base}#/executions`, { waitUntil: "commit" });

    await expect(page).toHaveURL(`${base}/#/executions`);
    await expect(page.getByRole("heading", { name: "Executions", exact: true })).toBeVisible();
    await expect.poll(() => frames.join()).toContain('"subscribed"');
  } finally {
    proxy.close().closeAllConnections();
  }
});
