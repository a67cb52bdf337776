@import dev.fermata.approval.Question
@param Question question
@if(question.message() != null && !question.message().isBlank())
  <p class="message" dir="auto">${question.message().strip()}</p>
@endif
@template.approval.facts(facts = question.details())
