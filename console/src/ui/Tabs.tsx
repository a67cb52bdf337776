import { type KeyboardEvent, type ReactNode } from "react";
import { NavLink } from "react-router";
import styles from "./Tabs.module.css";

interface LinkTabsProps {
  label: string;
  tabs: { to: string; label: ReactNode }[];
}

/** Tabs that are views with paths of their own. */
export function LinkTabs({ label, tabs }: LinkTabsProps): ReactNode {
  return (
    <nav className={styles.tabs} aria-label={label}>
      {tabs.map((tab) => (
        <NavLink key={tab.to} to={tab.to} end>
          {tab.label}
        </NavLink>
      ))}
    </nav>
  );
}

interface TabsProps<T extends string> {
  label: string;
  tabs: { id: T; label: ReactNode }[];
  current: T;
  onChange: (id: T) => void;
}

/** Tabs within a view. The arrow keys move between them. */
export function Tabs<T extends string>(props: TabsProps<T>): ReactNode {
  const { label, tabs, current, onChange } = props;
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const move = event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0;
    const index = (tabs.findIndex((tab) => tab.id === current) + move + tabs.length) % tabs.length;
    const next = tabs[index];
    if (move === 0 || next === undefined) return;
    onChange(next.id);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }
  return (
    <div className={styles.tabs} role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={tab.id === current}
          tabIndex={tab.id === current ? 0 : -1}
          onClick={() => onChange(tab.id)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
