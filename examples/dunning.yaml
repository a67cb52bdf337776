name: dunning
description: Reminds a customer of an unpaid invoice at 09:00 their time on days 3, 7 and 14.

# Start it when the invoice falls due. simulations/dunning.json has an input to begin with.
# Starting it twice for one invoice gives the execution that is running.
key: "{{ trigger.invoiceId }}"
onDuplicate: ignore

# The workflow dunning-payment publishes this event. It ends the reminders wherever they stand.
cancelOn:
  - event: invoice.paid
    match:
      invoiceId: "{{ trigger.invoiceId }}"

steps:
  - name: reminders
    type: loop
    items: [3, 7, 14]
    steps:
      # With a zone, days are calendar days, so nine o'clock holds across a clock change.
      - name: until-morning
        type: wait
        untilTimestamp: >-
          {{ atTime(addTime(execution.startedAt, string(loop.item) + "d", trigger.timezone),
                    "09:00", trigger.timezone) }}

      - name: remind
        type: http.post
        url: "{{ trigger.reminderUrl }}"
        body:
          to: "{{ trigger.email }}"
          invoiceId: "{{ trigger.invoiceId }}"
          day: "{{ loop.item }}"
          final: "{{ loop.item === 14 }}"
        retry:
          maxAttempts: 5
          delay: 5m

output:
  invoiceId: "{{ trigger.invoiceId }}"
  reminders: "{{ steps.reminders.output.count }}"
