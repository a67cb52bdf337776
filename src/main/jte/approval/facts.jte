@import dev.fermata.approval.Question.Detail
@import java.util.List
@param List<Detail> facts
@if(!facts.isEmpty())
  <dl>
    @for(var fact : facts)
      <div><dt><bdi>${fact.label()}</bdi></dt><dd dir="auto">${fact.value()}</dd></div>
    @endfor
  </dl>
@endif
