package dev.mlv.webhooks;

import dev.mlv.database.EntityRepository;
import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;

interface WebhookEndpointRepository extends EntityRepository<WebhookEndpointEntity, String> {
  @NativeQuery(
      "select * from webhook_endpoint where account = ?1 and status <> 'deleted' order by serial desc")
  List<WebhookEndpointEntity> findUndeleted(String account);
}
