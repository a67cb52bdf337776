import type { Page } from "@playwright/test";
import { call, saveWorkflow, start, unique } from "./support/server";
import { expect, inspect, test } from "./support/test";

function button(page: Page, name: string) {
  return page.getByRole("main").getByRole("button", { name, exact: true });
}

function status(page: Page) {
  return page.locator("h1 + [data-status]");
}

function row(page: Page, name: string) {
  return page.getByRole("list", { name: "Timeline" }).getByRole("button").filter({ hasText: name });
}

function selectedStep(page: Page) {
  return page.getByRole("region", { name: "Selected step" });
}

/** The name of a global that no other test uses, in a form that expressions can read. */
function uniqueGlobal(name: string): string {
  return unique(name).replace("-", "_");
}

function startHeld(workflow: string, input: unknown = {}) {
  return saveWorkflow(
    workflow,
    `
    steps:
      - name: review
        type: suspend
        reason: "Check {{ trigger.note ?? 'the address' }}"
        timeout: 2d
    `,
  ).then((id) => start(id, input));
}

test("an execution suspends with no reload, and is resumed with a payload", async ({ page }) => {
  const packed = uniqueGlobal("packed");
  const workflow = await saveWorkflow(
    "order",
    `
    key: trigger.order
    steps:
      - name: packing
        type: loop
        until: global.${packed} == true
        steps: [{ name: pack, type: delay, duration: 500ms }]
      - { name: pickup, type: suspend, reason: Waiting for the courier, timeout: 7d }
    output: "{{ steps.pickup.output.payload }}"
    `,
  );
  const { id } = await start(workflow, { order: "order-4711" });
  await page.goto(`#/executions/${id}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("order-4711");
  await expect(status(page)).toHaveText("Running");
  await expect(button(page, "Resume")).toBeHidden();

  await call("PUT", `globals/${packed}`, { value: true });
  await expect(status(page)).toHaveText("Suspended");
  await expect(
    page.getByRole("status").filter({ hasText: "Waiting for the courier" }),
  ).toBeVisible();
  await expect(row(page, "pickup")).toContainText("until");
  await expect(button(page, "Stop")).toBeEnabled();
  await inspect(page, "execution-suspended");

  await button(page, "Resume").click();
  await page.getByRole("dialog").getByRole("textbox").fill('{"van": 7}');
  await page.getByRole("dialog").getByRole("button", { name: "Resume" }).click();
  await expect(status(page)).toHaveText("Completed");
  await expect(button(page, "Stop")).toBeHidden();
  await page.getByRole("tab", { name: "Input and output" }).click();
  await expect(page.getByRole("group", { name: "Output" })).toContainText('"van": 7');
});

test("an execution is stopped after a confirmation, and outlasts its workflow", async ({
  page,
}) => {
  const { id, workflowId } = await startHeld("stopped");
  await page.goto(`#/executions/${id}`);
  await button(page, "Stop").click();
  await page.getByRole("dialog").getByRole("button", { name: "Keep it" }).click();
  expect((await call("GET", `executions/${id}`)).status).toBe("suspended");

  await button(page, "Stop").click();
  await page.getByRole("dialog").getByRole("button", { name: "Stop" }).click();
  await expect(status(page)).toHaveText("Cancelled");
  await expect(button(page, "Resume")).toBeHidden();

  await call("DELETE", `workflows/${workflowId}`);
  await page.reload();
  await expect(page.getByText("deleted", { exact: true })).toBeVisible();
  await expect(row(page, "review").getByRole("img", { name: "Cancelled" })).toBeVisible();
  await page.getByRole("tab", { name: "Event log" }).click();
  await expect(page.getByRole("list", { name: "Events" })).toContainText("Execution cancelled");
});

test("a failure's cause is found, mended and retried", async ({ page }) => {
  const rate = uniqueGlobal("rate");
  const workflow = await saveWorkflow(
    "invoice",
    `
    steps:
      - name: lines
        type: loop
        items: "{{ trigger.lines }}"
        steps:
          - name: convert
            type: set
            vars: { total: "{{ loop.item.foreign ? loop.item.net * global.${rate} : loop.item.net }}" }
    `,
  );
  const { id } = await start(workflow, {
    lines: [
      { net: 10, foreign: false },
      { net: 20, foreign: true },
    ],
  });
  await page.goto(`#/executions/${id}`);
  await expect(page.getByRole("alert")).toContainText("Failed at convert");
  await button(page, "Show the cause").click();
  const step = selectedStep(page);
  await expect(step.getByRole("group", { name: "Error", exact: true })).toContainText(rate);
  await page.reload();
  await expect(step.getByRole("group", { name: "Stack trace" })).toContainText("in iteration 1");
  await inspect(page, "execution-failed");

  await call("PUT", `globals/${rate}`, { value: 3 });
  await button(page, "Retry").click();
  await expect(status(page)).toHaveText("Completed");
  await page.getByRole("region", { name: "Graph" }).getByText("convert", { exact: true }).click();
  await expect(step.getByRole("group", { name: "Variables" })).toContainText('"total": 60');
  await step.getByRole("searchbox", { name: "Iteration" }).fill("0");
  await expect(step.getByRole("group", { name: "Variables" })).toContainText('"total": 10');
});

test.describe("a viewer", () => {
  test.use({ role: "viewer" });

  test("can change nothing, and sees markup as text", async ({ page }) => {
    const note = "<img src=x><b>bold</b>";
    const held = await startHeld("watched", { note });
    await page.goto(`#/executions/${held.id}`);
    await expect(page.getByRole("status").filter({ hasText: `Check ${note}` })).toBeVisible();
    await row(page, "review").click();
    await expect(selectedStep(page).getByRole("group", { name: "Input" })).toContainText(note);
    await expect(page.getByRole("main").locator("img")).toHaveCount(0);
    await expect(page.getByRole("button", { name: /Resume|Stop|Move/ })).toHaveCount(0);

    const failed = await start(await saveWorkflow("broken", "steps: [{ name: end, type: fail }]"));
    await page.goto(`#/executions/${failed.id}`);
    await expect(button(page, "Show the cause")).toBeVisible();
    await expect(button(page, "Retry")).toBeHidden();
  });
});
