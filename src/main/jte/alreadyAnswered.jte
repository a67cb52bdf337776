@import dev.fermata.web.page.Mood
@import java.time.Instant
@param String title
@param Instant at
@template.notice(heading = "Already answered", title = title, mood = Mood.SETTLED, content = @`
  <p>An answer was recorded on @template.time(at = at)</p>
  <p>That answer stands, and this visit changed nothing. You can close this page.</p>
`)
