import { server } from "./support/environment";
import { call, unique } from "./support/server";
import { expect, inspect, test } from "./support/test";

test("globals, secrets, email templates and calendars are saved as typed", async ({ page }) => {
  const name = unique("support");
  const dialog = page.getByRole("dialog");
  const row = page.getByRole("row", { name });
  const save = () => dialog.getByRole("button", { name: "Save" }).click();
  async function add(tab: string, noun: string) {
    await page.getByRole("link", { name: tab }).click();
    await page.getByRole("button", { name: `New ${noun}` }).click();
    await dialog.getByLabel("Name").fill(name);
  }
  await page.goto("#/settings");

  await add("Globals", "global");
  await dialog.getByLabel("Value").fill("plain text");
  await save();
  await expect(dialog.getByRole("alert")).toContainText("This is not JSON");
  await dialog.getByLabel("Value").fill('{"id": 12345678901234567890}');
  await save();
  await expect(row).toContainText('{"id":12345678901234567890}');
  await inspect(page, "globals");
  await row.getByRole("button", { name: "Delete" }).click();
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(row).toHaveCount(0);

  await add("Secrets", "secret");
  await dialog.getByLabel("New value").fill("s3cret");
  await save();
  await expect(row).toContainText("Hidden");
  await inspect(page, "secrets");

  await add("Email templates", "email template");
  await dialog.getByLabel("To", { exact: true }).fill("a@example.com\n{{ trigger.email }}\n");
  await dialog.getByLabel("Subject").fill("Welcome");
  await dialog.getByLabel("Text").fill("Hello {{ trigger.name }}");
  await inspect(page, "email-template");
  await save();
  await expect(row).toContainText("Welcome");
  expect(await call("GET", `email-templates/${name}`)).toMatchObject({
    to: ["a@example.com", "{{ trigger.email }}"],
    text: "Hello {{ trigger.name }}",
  });

  await add("Calendars", "calendar");
  await dialog.getByLabel("Saturday").fill("10:00-25:00");
  await dialog.getByLabel("Holidays").fill("2027-01-01");
  await save();
  await expect(dialog.getByRole("alert")).toContainText("25:00");
  await inspect(page, "calendar");
  await dialog.getByLabel("Saturday").fill("10:00 - 12:00");
  await save();
  await expect(row).toContainText("Mon–Fri 09:00-17:00; Sat 10:00-12:00 · Asia/Tokyo · 1 holiday");
});

test("a new key is shown once, and works until it is revoked", async ({ page }) => {
  const name = unique("wall display");
  const dialog = page.getByRole("dialog");
  await page.goto("#/settings/keys");
  await page.getByRole("button", { name: "New key" }).click();
  await dialog.getByLabel("Name").fill(name);
  await dialog.getByLabel("Role").selectOption("operator");
  await dialog.getByRole("button", { name: "Make key" }).click();
  const key = await dialog.getByLabel("Key", { exact: true }).inputValue();
  await inspect(page, "keys");
  await page.keyboard.press("Escape");
  const me = () => fetch(`${server}/api/v1/me`, { headers: { Authorization: `Bearer ${key}` } });
  expect(await (await me()).json()).toMatchObject({ name, role: "operator" });

  await page.getByRole("button", { name: `Revoke ${name}` }).click();
  await dialog.getByRole("button", { name: "Revoke" }).click();
  await expect(page.getByRole("row", { name })).toHaveCount(0);
  expect((await me()).status).toBe(401);
});
