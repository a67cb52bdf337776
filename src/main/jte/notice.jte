@import dev.fermata.web.page.Mood
@import gg.jte.Content
@param String heading
@param String title = ""
@param Mood mood
@param Content content
@template.layout(tab = title.isBlank() ? heading : heading + ": " + title, mood = mood, content = @`
  <h1>${heading}</h1>
  @if(!title.isBlank())
    <p class="subject" dir="auto">${title}</p>
  @endif
  ${content}
`)
