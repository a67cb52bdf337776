# The manifest of a Slack app for Fermata. slack.md says how to use it.
display_information:
  name: Fermata
  description: Posts messages and approval requests from workflows.
features:
  bot_user:
    display_name: fermata
  app_home:
    # Direct messages arrive in this tab. Fermata reads no replies.
    messages_tab_enabled: true
    messages_tab_read_only_enabled: true
oauth_config:
  scopes:
    bot:
      - chat:write
      # Without this one, the app must be invited to public channels too.
      - chat:write.public
settings:
  interactivity:
    is_enabled: true
    # Put in your server's public address. The last part is the Fermata workspace.
    request_url: https://fermata.example.com/api/webhooks/slack/default
  socket_mode_enabled: false
  # Fermata does not refresh tokens.
  token_rotation_enabled: false
