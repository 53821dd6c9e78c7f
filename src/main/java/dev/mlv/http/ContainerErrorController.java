package dev.mlv.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives errors that arise before any handler the same form as the rest. */
@RestController
class ContainerErrorController implements ErrorController {
  @RequestMapping("/error")
  ResponseEntity<ProblemDetails> error(HttpServletRequest request) {
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? code
            : 404;
    return ProblemHandler.reply(ProblemHandler.generic(status, "The request could not be served."));
  }
}
