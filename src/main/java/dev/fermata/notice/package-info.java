/** The mails and Slack messages of approvals. It words them, and the connectors send them. */
@NullMarked
package dev.fermata.notice;

import org.jspecify.annotations.NullMarked;
