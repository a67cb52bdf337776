name: dunning-payment
description: Takes the payment provider's webhook, and stops the reminders for that invoice.

# Give the provider this workflow's webhookUrl. One address serves every invoice.
# It expects {"type": "payment.succeeded", "invoiceId": "INV-1042"}, and ignores other types.
triggers:
  - type: webhook
    if: '{{ trigger.type === "payment.succeeded" }}'

steps:
  - name: announce
    type: emit
    event: invoice.paid
    data:
      invoiceId: "{{ trigger.invoiceId }}"
