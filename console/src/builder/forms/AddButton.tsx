import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import styles from "./Form.module.css";

export function AddButton(props: { onClick: () => void; children: ReactNode }): ReactNode {
  return <Button tone="quiet" icon={Plus} className={styles.add} {...props} />;
}
