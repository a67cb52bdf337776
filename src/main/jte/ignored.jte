@import dev.fermata.web.page.Mood
@param String title
@template.notice(heading = "Still open", title = title, mood = Mood.WAITING, content = @`
  <p>This request is waiting for a different answer, so nothing has changed. The link still works.</p>
`)
