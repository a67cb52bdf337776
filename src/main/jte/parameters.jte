@import dev.fermata.web.page.Choice
@param Choice choice
@if(!choice.parameters().isEmpty())
  <dl>
    @for(var parameter : choice.parameters())
      <div><dt><bdi>${parameter.name()}</bdi></dt><dd dir="auto">${parameter.value()}</dd></div>
    @endfor
  </dl>
@endif
