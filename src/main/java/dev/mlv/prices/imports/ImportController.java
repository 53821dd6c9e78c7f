package dev.mlv.prices.imports;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import dev.mlv.universe.Members;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartHttpServletRequest;

@RestController
class ImportController {
  private static final int FILE_NAME_LENGTH_MAX = 200;

  private final MarketImport imports;
  private final Members members;
  private final Backfills backfills;

  ImportController(MarketImport imports, Members members, Backfills backfills) {
    this.imports = imports;
    this.members = members;
    this.backfills = backfills;
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/uploads")
  ImportReport upload(
      Caller caller,
      HttpServletRequest request,
      @RequestParam(defaultValue = "false") boolean asMembers,
      @RequestParam(defaultValue = "false") boolean dryRun) {
    var form =
        form(
            request,
            List.of("prices", "dividends", "splits", "instruments"),
            "asMembers",
            "dryRun");
    return imports.upload(
        caller,
        new MarketImport.Upload(
            files(form, "prices"),
            files(form, "dividends"),
            files(form, "splits"),
            file(form, "instruments").orElse(null),
            options(form),
            asMembers,
            dryRun));
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/members/load")
  Members.Outcome loadMembers(
      Caller caller,
      HttpServletRequest request,
      @RequestParam @Nullable String from,
      @RequestParam(defaultValue = "false") boolean dryRun) {
    var form = form(request, List.of("members"), "from", "dryRun");
    InputFile list = file(form, "members").orElseThrow();
    return members.load(caller, list, options(form), Fields.optionalDate("from", from), dryRun);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/backfills")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Backfills.Backfill backfill(Caller caller, @RequestBody Backfills.Request request) {
    return backfills.request(caller, request);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/market/backfills")
  Page<Backfills.Backfill> backfills(PageRequest page) {
    return backfills.list(page);
  }

  /** Refuses whatever it does not know: a misspelt {@code dryRun} must not store anything. */
  private static MultipartHttpServletRequest form(
      HttpServletRequest request, List<String> parts, String... parameters) {
    String how =
        "Send the files as multipart/form-data, in parts named " + String.join(", ", parts) + ".";
    if (!(request instanceof MultipartHttpServletRequest form)
        || form.getMultiFileMap().isEmpty()
        || !parts.containsAll(form.getMultiFileMap().keySet())) {
      throw Refusal.invalid(how);
    }
    List<String> known = new ArrayList<>(List.of(parameters));
    Arrays.stream(ReadOption.values()).forEach(option -> known.add(option.code()));
    for (String name : form.getParameterMap().keySet()) {
      if (!known.contains(name)) {
        throw Refusal.invalid(
            Fields.oneLine(name, FILE_NAME_LENGTH_MAX),
            "is not one of this route's parameters: " + String.join(", ", known) + ".");
      }
    }
    return form;
  }

  private static List<InputFile> files(MultipartHttpServletRequest form, String part) {
    return form.getFiles(part).stream()
        .map(
            file -> {
              String name = Objects.requireNonNullElse(file.getOriginalFilename(), part);
              return InputFile.of(Fields.oneLine(name, FILE_NAME_LENGTH_MAX), file::getInputStream);
            })
        .toList();
  }

  private static Optional<InputFile> file(MultipartHttpServletRequest form, String part) {
    List<InputFile> files = files(form, part);
    if (files.size() > 1) {
      throw Refusal.invalid(part, "must be one file.");
    }
    return files.stream().findFirst();
  }

  private static ReadOptions options(HttpServletRequest request) {
    return ReadOptions.of(option -> request.getParameterValues(option.code()));
  }
}
