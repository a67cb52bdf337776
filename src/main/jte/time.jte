@import java.time.Instant
@import java.time.ZoneOffset
@import java.time.format.DateTimeFormatter
@import java.time.temporal.ChronoUnit
@import java.util.Locale
@param Instant at
<%-- Without script the reader's time zone is unknown, so the page names its own. --%>
!{var words = DateTimeFormatter.ofPattern("d MMMM uuuu 'at' HH:mm 'UTC'", Locale.ENGLISH);}
<time datetime="${at.truncatedTo(ChronoUnit.SECONDS).toString()}">${words.format(at.atOffset(ZoneOffset.UTC))}.</time>
