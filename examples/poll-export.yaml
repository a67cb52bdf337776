name: poll-export
description: Asks a service about an export until the file is there, and gives its address.

# Start it with {"apiUrl": "https://api.example.com", "exportId": "42"}. "interval" is optional.
steps:
  - name: until-ready
    type: loop
    until: '{{ steps.ask.output.body.state === "ready" }}'
    maxIterations: 100
    steps:
      # The first round asks at once. Between rounds the execution holds no thread.
      - name: rest
        type: delay
        if: "{{ loop.index !== 0 }}"
        duration: "{{ trigger.interval ?? '2m' }}"

      # A service in trouble is left alone for a quarter of an hour, then for half an hour.
      - name: ask
        type: http.get
        url: "{{ trigger.apiUrl }}/exports/{{ trigger.exportId }}"
        retry:
          maxAttempts: 3
          delay: 15m

# After a loop, a step's name means its last run.
output: "{{ steps.ask.output.body.downloadUrl }}"
