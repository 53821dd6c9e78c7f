package dev.mlv.chain.wallets;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.chain.wallets.Addresses.Registered;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AddressController {
  record AddressRequest(@Nullable String address, @Nullable String signature) {}

  private final Addresses addresses;

  AddressController(Addresses addresses) {
    this.addresses = addresses;
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/addresses")
  @ResponseStatus(HttpStatus.CREATED)
  Registered register(Caller caller, @RequestBody AddressRequest request) {
    return addresses.register(caller, request.address(), request.signature());
  }

  @Allowed({ADMIN, AUDITOR, CLIENT})
  @GetMapping("/v1/addresses")
  Page<Registered> list(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String status,
      PageRequest page) {
    return addresses.list(
        caller, account, Fields.optionalChoice("status", status, Addresses.Status.class), page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/addresses/{address}/approve")
  Registered approve(Caller caller, @PathVariable String address) {
    return addresses.approve(caller, address);
  }

  @Allowed({ADMIN, CLIENT})
  @DeleteMapping("/v1/addresses/{address}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void remove(Caller caller, @PathVariable String address) {
    addresses.remove(caller, address);
  }
}
