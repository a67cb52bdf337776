import { ChevronRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Link } from "react-router";
import styles from "./Page.module.css";

interface Props {
  title: string;
  /** The views above this one. */
  trail?: { label: string; to: string }[];
  /** Beside the title. */
  badges?: ReactNode;
  actions?: ReactNode;
  tabs?: ReactNode;
  /** The content is a column that gets exactly the height that is left, and does its own scrolling. */
  fill?: boolean;
  children: ReactNode;
}

export function Page({ title, trail, badges, actions, tabs, fill, children }: Props): ReactNode {
  return (
    <div className={styles.page}>
      <title>{`${title} · Fermata`}</title>
      <div className={styles.head}>
        <div className={styles.heading}>
          {trail?.map(({ label, to }) => (
            <Fragment key={to}>
              <Link to={to} className="clip">
                {label}
              </Link>
              <ChevronRight />
            </Fragment>
          ))}
          <h1 className="clip" title={title}>
            {title}
          </h1>
          {badges}
        </div>
        {actions && <div className="row wrap">{actions}</div>}
      </div>
      {tabs && <div className={styles.tabs}>{tabs}</div>}
      <div className={fill ? styles.fill : styles.scroll}>{children}</div>
    </div>
  );
}
