name: purchase-approval
description: >-
  Asks three people about a purchase, of whom two must agree to a large one, and tells the requester.
  Start it with item, amount and requester, by hand or at its webhookUrl.

triggers:
  - type: webhook

steps:
  - name: review
    type: approval
    title: "Buy {{ trigger.item }}?"
    message: Please check the amount against this quarter's budget.
    details:
      Amount: "{{ trigger.amount }} EUR"
      Requested by: "{{ trigger.requester }}"
    approvers: "{{ global.purchaseApprovers ?? ['budget@example.com', 'team@example.com', 'buying@example.com'] }}"
    require: "{{ number(trigger.amount) > 5000 ? 2 : 1 }}"
    form:
      - name: costCentre
        label: Cost centre
        type: select
        options: [Engineering, Marketing, Support]
        required: true
    remindEvery: 1d
    escalate:
      in: 3d
      to: "{{ global.purchaseEscalation ?? 'management@example.com' }}"
    timeout: 10d
    onTimeout: continue

  - name: tell
    type: email.send
    to: "{{ trigger.requester }}"
    subject: "{{ trigger.item }}: {{ steps.review.output.approved ? 'approved' : 'not approved' }}"
    text: "The outcome of your request for {{ trigger.item }} is: {{ steps.review.output.decision }}."

output: "{{ steps.review.output }}"
