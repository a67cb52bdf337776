import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Waitpoint } from "../api/types";
import { ExecutionLink } from "../executions/ExecutionLink";
import { useMay } from "../session/caller";
import { routes } from "../shell/routes";
import { RelativeTime, Time } from "../time/Time";
import { Table, type Column } from "../ui/Table";
import { Approvers } from "../waitpoints/Approvers";
import { deadlineOf, TYPES } from "../waitpoints/waitpoint";
import { WaitpointActions } from "../waitpoints/WaitpointActions";

const COLUMNS: Column[] = [
  { label: "Deadline", width: 260 },
  { label: "Execution", width: "12%" },
  { label: "Type", width: 116 },
  { label: "Waiting for" },
  { label: "Workflow and step", width: "19%" },
];
const ACTIONS: Column = { label: "Actions", width: 180, align: "end", unlabelled: true };

export function WaitpointTable({ waitpoints }: { waitpoints: Waitpoint[] }): ReactNode {
  const acts = useMay("operator");
  return (
    <Table label="Waitpoints" leastWidth={1040} columns={acts ? [...COLUMNS, ACTIONS] : COLUMNS}>
      {waitpoints.map((waitpoint) => {
        const deadline = deadlineOf(waitpoint);
        const { label, icon: Icon } = TYPES[waitpoint.type];
        return (
          <tr key={waitpoint.id}>
            <td>
              {deadline === null ? (
                <span className="soft">None</span>
              ) : (
                <div className="row">
                  <Time at={deadline} />
                  <span className="soft clip">
                    <RelativeTime at={deadline} />
                  </span>
                </div>
              )}
            </td>
            <td>
              <ExecutionLink id={waitpoint.executionId} businessKey={waitpoint.executionKey} />
            </td>
            <td>
              <div className="row soft">
                <Icon /> {label}
              </div>
            </td>
            <td>
              <div className="clip" title={waitpoint.reason}>
                {waitpoint.reason}
              </div>
              <Approvers approvers={waitpoint.approvers} />
            </td>
            <td className="soft" title={`${waitpoint.workflowId} › ${waitpoint.stepName}`}>
              <Link className="soft" to={routes.workflow(waitpoint.workflowId)}>
                {waitpoint.workflowId}
              </Link>{" "}
              › {waitpoint.stepName}
            </td>
            {acts && (
              <td data-align="end">
                <div className="row">
                  <WaitpointActions waitpoint={waitpoint} />
                </div>
              </td>
            )}
          </tr>
        );
      })}
    </Table>
  );
}
