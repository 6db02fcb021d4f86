package com.example.shop;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.proxy.pojo.bytebuddy.ByteBuddyInterceptor;

class Customer {
  public long id = 7;
  public String name = "Wren Okafor";
  public String email = "wren@example.com";
  public List<Order> orders = new ArrayList<>();
}

class Order {
  public long id;
  public String status;
  public String placedAt;
  public List<OrderLine> lines = new ArrayList<>();
  public Customer customer;

  Order(long id, String status, String placedAt, Customer customer) {
    this.id = id;
    this.status = status;
    this.placedAt = placedAt;
    this.customer = customer;
    customer.orders.add(this);
  }

  Order with(long lineId, int quantity, Product product) {
    lines.add(new OrderLine(lineId, quantity, product, this));
    return this;
  }
}

record OrderLine(long id, int quantity, Product product, Order order) {}

record Product(long id, String sku, String name, BigDecimal price) {}

/** Has the name and the getter of the subclass that Hibernate generates for a lazy relation. */
class Customer$HibernateProxy$k3Xq9TzA extends Customer {
  public Object getHibernateLazyInitializer() {
    return new ByteBuddyInterceptor();
  }
}

public class Shop {
  @JsonIgnoreProperties("order")
  interface WithoutOrder {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  interface ById {}

  static Customer customer() {
    var kettle = new Product(301, "KET-1L", "Gooseneck kettle", new BigDecimal("49.90"));
    var beans = new Product(302, "BEAN-250", "Espresso beans", new BigDecimal("12.50"));
    var customer = new Customer();
    new Order(1041, "SHIPPED", "2025-03-14T09:26:53Z", customer).with(5001, 1, kettle).with(5002, 2, beans);
    new Order(1042, "OPEN", "2025-04-02T17:05:11Z", customer).with(5003, 4, beans);
    return customer;
  }

  static JsonMappingException failure(ObjectMapper mapper, Object value, OutputStream body) throws IOException {
    try {
      mapper.writeValue(body, value);
    } catch (JsonMappingException error) {
      return error;
    }
    throw new IllegalStateException("Jackson was expected to fail.");
  }

  public static void main(String[] args) throws IOException {
    var folder = Path.of(args[0]);
    var mapper = new ObjectMapper().addMixIn(OrderLine.class, WithoutOrder.class);
    var recursion = failure(mapper, customer(), Files.newOutputStream(folder.resolve("runaway.json")));
    Files.writeString(folder.resolve("error.txt"), recursion + "\n");

    var lazy = new Order(1041, "SHIPPED", "2025-03-14T09:26:53Z", new Customer());
    lazy.customer = new Customer$HibernateProxy$k3Xq9TzA();
    var proxy = failure(mapper, lazy, OutputStream.nullOutputStream());
    Files.writeString(folder.resolve("proxy-error.txt"), proxy + "\n");

    new ObjectMapper()
        .addMixIn(Customer.class, ById.class)
        .addMixIn(Order.class, ById.class)
        .addMixIn(Product.class, ById.class)
        .writeValue(folder.resolve("jackson-ids.json").toFile(), customer());
  }
}
