name: vendor-handoff
description: >-
  Gives an order to a vendor's API, along with a link, and rests until the vendor reports back
  through that link. Start it with vendorUrl and orderId.

steps:
  # The link works from here on, so a vendor that reports before it has even replied is not missed.
  - name: link
    type: generate_callback
    timeout: 6h

  # Every attempt has the same Idempotency-Key, by which the vendor can tell a repeat.
  - name: hand-over
    type: http.post
    url: "{{ trigger.vendorUrl }}/jobs"
    body:
      order: "{{ trigger.orderId }}"
      notify: "{{ steps.link.output.callbackUrl }}"
    retry:
      maxAttempts: 4
      delay: 1s

  - name: report
    type: wait_for_callback
    token: "{{ steps.link.output.token }}"

  # A delay of more than 10 seconds suspends the execution.
  - name: cool-off
    type: delay
    duration: 15
    unit: seconds

output:
  order: "{{ trigger.orderId }}"
  result: "{{ steps.report.output.callbackData.result }}"
