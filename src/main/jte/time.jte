@import dev.fermata.notice.Phrases
@import java.time.Instant
@import java.time.ZoneId
@import java.time.temporal.ChronoUnit
@param Instant at
@param ZoneId zone = java.time.ZoneOffset.UTC
<%-- Without script the reader's time zone is unknown, so the page names its own. --%>
<time datetime="${at.truncatedTo(ChronoUnit.SECONDS).toString()}">${Phrases.moment(at, zone)}</time>.
