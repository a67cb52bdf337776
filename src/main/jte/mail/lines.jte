@param String text
<%-- Outlook ignores white-space, so each break is a tag. --%>
!{var lines = text.lines().toList();}
@for(int i = 0; i < lines.size(); i++)@if(i > 0)<br>@endif${lines.get(i)}@endfor
