@import dev.fermata.web.page.Mood
@template.notice(heading = "Link not found", mood = Mood.UNKNOWN, content = @`
  <p>Part of the link may be missing, or it may be very old.</p>
  <p>Open it again from the original message, or ask the sender for a new one.</p>
`)
