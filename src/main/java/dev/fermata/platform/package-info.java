/**
 * What every stored or running part stands on: settings, the data source, transactions, migrations,
 * background threads and health. It knows nothing of workflows.
 */
@NullMarked
package dev.fermata.platform;

import org.jspecify.annotations.NullMarked;
