import type { Locator, Page } from "@playwright/test";
import { call, saveWorkflow } from "./support/server";
import { expect, inspect, test } from "./support/test";

function graphOf(page: Page) {
  const graph = page.getByRole("application", { name: "Workflow graph" });
  const card = (name: string) => graph.getByRole("button", { name: new RegExp(`^${name}, `) });
  return { graph, card };
}

async function boxOf(locator: Locator) {
  return (await locator.boundingBox())!;
}

test("a nested workflow is drawn in its order, and can be walked by keyboard", async ({ page }) => {
  const { graph, card } = graphOf(page);
  const pauses = Array.from({ length: 20 }, (_, n) => `{ name: p${n}, type: delay, duration: 1h }`);
  const id = await saveWorkflow(
    "nested",
    `
    triggers: [{ type: event, event: order.placed }]
    steps:
      - name: large
        type: condition
        condition: trigger.total > 100
        then: [{ name: review, type: approval, title: <b>Ship it?</b>, approvers: { name: Ada } }]
        else:
          - name: each
            type: loop
            items: "{{ trigger.lines }}"
            steps: [{ name: rest, type: delay, duration: 15, unit: m }]
      - { name: later, type: group, steps: [${pauses}] }
    `,
  );
  await page.goto(`#/workflows/${id}`);
  await expect(graph.getByRole("list", { name: "Triggers" })).toHaveText("On order.placed");
  await expect(card("review")).toContainText("<b>Ship it?</b>");
  await expect(card("rest")).toContainText("15 m");
  await card("large").click();
  const [large, review, each, rest] = await Promise.all(
    ["large", "review", "each", "rest"].map((name) => boxOf(card(name))),
  );
  expect(review.y).toBeGreaterThan(large.y);
  expect(each.y).toBe(review.y);
  expect(each.x).toBeGreaterThan(review.x + review.width);
  expect(rest.y).toBeGreaterThan(each.y);
  await inspect(page, "graph-nested");

  await page.keyboard.press("Tab");
  await expect(graph.getByLabel("Add step at the start of then of large")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(card("p19")).not.toBeInViewport();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await expect(card("p19")).toHaveAttribute("aria-pressed", "true");
  await expect(card("p19")).toBeInViewport({ ratio: 0.99 });

  const before = await boxOf(card("p19"));
  await page.getByRole("textbox", { name: "Duration", exact: true }).fill("99d");
  await expect(card("p19")).toHaveAccessibleName("p19, delay, 1 problem");
  expect(await boxOf(card("p19"))).toEqual(before);
});

test("any two revisions are compared, and an old one is restored", async ({ page }) => {
  const steps = (duration: string) => `steps: [{ name: rest, type: wait, duration: ${duration} }]`;
  const id = await saveWorkflow("revised", steps("1d"));
  for (const duration of ["2d", "3d"]) {
    await call("PUT", `workflows/${id}`, `name: ${id}\n${steps(duration)}\n`);
  }
  const changes = page.locator(".cm-changedText");
  await page.goto(`#/workflows/${id}/revisions`);
  await expect(changes).toHaveText(["2d", "3d"]);

  await page.getByLabel("Compare from").selectOption("1");
  await expect(page).toHaveURL(/from=1&to=3/);
  await page.reload();
  await expect(changes).toHaveText(["1d", "3d"]);
  await inspect(page, "revisions");

  await page.getByRole("button", { name: "Restore revision 1" }).click();
  await expect(graphOf(page).card("rest")).toContainText("1d");
});

test.describe("a viewer", () => {
  test.use({ role: "viewer" });

  test("simulates a month, answers the wait that stops it, and makes a call fail", async ({
    page,
  }) => {
    const id = await saveWorkflow(
      "trial",
      `
      steps:
        - { name: trial-period, type: wait, duration: 30d }
        - { name: usage, type: http.get, url: "https://app.example.com/{{ trigger.account }}" }
        - { name: decide, type: suspend }
      `,
    );
    const dialog = page.getByRole("dialog");
    const result = dialog.getByRole("region", { name: "Result" });
    const button = (name: string) => dialog.getByRole("button", { name, exact: true });
    const input = dialog
      .getByRole("region", { name: "Scenario" })
      .getByRole("textbox", { name: "Input" });
    await page.goto(`#/workflows/${id}`);
    await page.getByRole("button", { name: "Simulate" }).click();
    await expect(input).toContainText('"account": "example"');
    await input.fill('{"account": a7}');
    await button("Simulate").click();
    await expect(dialog.getByRole("alert")).toContainText("This is not JSON");

    await input.fill('{"account": "a7"}');
    await dialog.getByLabel("Start time").fill("2031-03-01T09:00");
    await button("Simulate").click();
    await expect(result).toContainText("Still waiting at decide");
    await expect(result).toContainText("It began on 31 Mar 2031, 09:00");

    await button("Answer decide").click();
    await expect(result).toContainText("Completed after 30 d");
    await result.getByRole("button", { name: /usage/ }).click();
    await expect(result.getByRole("region", { name: "Step run" })).toContainText("example.com/a7");
    await inspect(page, "simulation");

    await button("Add output").click();
    await dialog.getByRole("textbox", { name: "Output" }).fill('{"status": 503}');
    await button("Simulate").click();
    await expect(result).toContainText("Failed at usage after 30 d");
    await expect(result).toContainText("1 signal answered nothing");

    await page.reload();
    await page.getByRole("button", { name: "Simulate" }).click();
    await expect(input).toHaveText('{"account": "a7"}');
    await expect(dialog.getByLabel("Time after the start")).toHaveValue("30d1m");
  });
});
