/**
 * A plug-in with one handler for each way to wait: until someone resumes the step through the API,
 * and until another system calls a link.
 */
package com.example.contracts;
