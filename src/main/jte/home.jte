@import dev.fermata.web.page.Mood
@param String base
@template.layout(tab = "Fermata", mood = Mood.WAITING, content = @`
  <h1>Fermata is running</h1>
  <p>The API is at <strong>${base}/api/v1</strong> and needs an API key.</p>
  <ul class="links">
    <li><a href="/openapi">API description (OpenAPI)</a></li>
    <li><a href="/health">Health</a></li>
  </ul>
`)
