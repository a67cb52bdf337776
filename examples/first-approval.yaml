name: first-approval
description: Makes a link, waits until someone approves or rejects through it, and reports which.

steps:
  - name: link
    type: generate_callback
    title: Your first approval
    timeout: 24h

  # The execution rests in PostgreSQL here. Stop or kill the server: the link works again once it is back.
  - name: answer
    type: wait_for_callback
    token: "{{ steps.link.output.token }}"

  # The link's query string says what was chosen: ?action=approve or ?action=reject.
  - name: decide
    type: if-else
    condition: '{{ steps.answer.output.callbackData._query.action === "approve" }}'
    then:
      - name: approved
        type: set
        vars:
          decision: approved
    else:
      - name: rejected
        type: set
        vars:
          decision: rejected

output:
  decision: "{{ vars.decision }}"
