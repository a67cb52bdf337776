name: contract
description: Has two people approve a contract, then has it signed. Needs the example plug-in.

steps:
  # A handler can be named by a task...
  - name: review
    type: task
    handler: contracts.approve
    config:
      subject: "{{ trigger.document }}"
      needed: 2

  - name: decide
    type: if-else
    condition: "{{ steps.review.output.approved }}"
    then:
      # ...or be the step's type.
      - name: sign
        type: contracts.sign
        service: "{{ trigger.signingService }}"
        document: "{{ trigger.document }}"
        timeout: 20s
        retry:
          maxAttempts: 3

output:
  review: "{{ steps.review.output }}"
  signature: "{{ steps.sign.output.signature ?? null }}"
