name: deploy-approval
description: >-
  Posts two buttons to a Slack channel, and tells a CI server to deploy if someone presses the
  first. Start it with version, channel and ciUrl. It needs the secret SLACK_BOT_TOKEN.

steps:
  - name: link
    type: generate_callback
    title: Deploy {{ trigger.version }}?
    timeout: 12h

  # A button opens a page that asks once more, so a link preview decides nothing.
  - name: question
    type: slack.send_blocks
    channel: "{{ trigger.channel }}"
    blocks:
      - type: section
        text: "*{{ trigger.version }}* is ready for production."
      - type: actions
        elements:
          - type: button
            text: Deploy
            style: primary
            url: "{{ steps.link.output.callbackUrl }}?action=approve"
          - type: button
            text: Hold
            url: "{{ steps.link.output.callbackUrl }}?action=reject"

  - name: answer
    type: wait_for_callback
    token: "{{ steps.link.output.token }}"

  - name: choice
    type: set
    vars:
      deploy: '{{ steps.answer.output.callbackData._query.action === "approve" }}'

  - name: start-deployment
    type: http.post
    if: vars.deploy
    url: "{{ trigger.ciUrl }}/deployments"
    body:
      version: "{{ trigger.version }}"
    retry:
      maxAttempts: 3

  - name: follow-up
    type: slack.send_message
    channel: "{{ steps.question.output.channel }}"
    threadTs: "{{ steps.question.output.ts }}"
    text: '{{ trigger.version }} is {{ vars.deploy ? "on its way" : "on hold" }}.'

output:
  deployed: "{{ vars.deploy }}"
