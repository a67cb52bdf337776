name: onboarding-drip
description: Mails a new user at once, a day later, and three days after that.

# It needs a mail server (docs/email.md), and the three templates in email-templates/,
# each stored under its file's name. Start it with {"email": "ann@example.com", "name": "Ann"}.
# Starting it twice for one address gives the execution that is running.
key: "{{ trigger.email }}"
onDuplicate: ignore

# Publish this event with the user's email, and no further mail goes out.
cancelOn:
  - event: user.unsubscribed
    match:
      email: "{{ trigger.email }}"

steps:
  - name: welcome
    type: email.send
    template: onboarding-welcome
    retry: { maxAttempts: 5, delay: 1m }

  - name: one-day
    type: delay
    duration: 1d

  - name: first-steps
    type: email.send
    template: onboarding-first-steps
    retry: { maxAttempts: 5, delay: 1m }

  - name: three-days
    type: delay
    duration: 3d

  - name: check-in
    type: email.send
    template: onboarding-check-in
    retry: { maxAttempts: 5, delay: 1m }
