import type { ReactNode } from "react";
import { Navigate, useParams } from "react-router";
import { useMay } from "../session/caller";
import { routes } from "../shell/routes";
import { Page } from "../ui/Page";
import { LinkTabs } from "../ui/Tabs";
import { Calendars } from "./Calendars";
import { EmailTemplates } from "./EmailTemplates";
import { Globals } from "./Globals";
import { Keys } from "./Keys";
import { Secrets } from "./Secrets";

const TABS = [
  { id: "globals", label: "Globals", View: Globals },
  { id: "secrets", label: "Secrets", View: Secrets },
  { id: "email-templates", label: "Email templates", View: EmailTemplates },
  { id: "calendars", label: "Calendars", View: Calendars },
];
const KEYS = { id: "keys", label: "Keys", View: Keys };

export function SettingsPage(): ReactNode {
  const { tab } = useParams();
  const tabs = useMay("admin") ? [...TABS, KEYS] : TABS;
  const current = tabs.find(({ id }) => id === tab);
  if (current === undefined) return <Navigate to={`${routes.settings}/globals`} replace />;
  const links = tabs.map(({ id, label }) => ({ to: `${routes.settings}/${id}`, label }));
  return (
    <Page title="Settings" tabs={<LinkTabs label="Settings" tabs={links} />}>
      <current.View />
    </Page>
  );
}
