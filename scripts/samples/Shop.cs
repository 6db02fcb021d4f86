using System.Collections.Generic;
using System.IO;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

class Customer
{
    public int Id = 7;
    public string Name = "Wren Okafor";
    public string Email = "wren@example.com";
    public List<Order> Orders = new List<Order>();
}

class Order
{
    public int Id;
    public string Status;
    public string PlacedAt;
    public List<OrderLine> Lines = new List<OrderLine>();
    public Customer Customer;

    public void Add(int lineId, int quantity, Product product)
    {
        Lines.Add(new OrderLine { Id = lineId, Quantity = quantity, Product = product, Order = this });
    }
}

class OrderLine
{
    public int Id;
    public int Quantity;
    public Product Product;
    public Order Order;
}

class Product
{
    public int Id;
    public string Sku;
    public string Name;
    public decimal Price;
}

static class Shop
{
    static void Main(string[] args)
    {
        var kettle = new Product { Id = 301, Sku = "KET-1L", Name = "Gooseneck kettle", Price = 49.90m };
        var beans = new Product { Id = 302, Sku = "BEAN-250", Name = "Espresso beans", Price = 12.50m };
        var customer = new Customer();
        var shipped = new Order { Id = 1041, Status = "SHIPPED", PlacedAt = "2025-03-14T09:26:53Z", Customer = customer };
        var open = new Order { Id = 1042, Status = "OPEN", PlacedAt = "2025-04-02T17:05:11Z", Customer = customer };
        shipped.Add(5001, 1, kettle);
        shipped.Add(5002, 2, beans);
        open.Add(5003, 4, beans);
        customer.Orders.AddRange(new[] { shipped, open });

        var settings = new JsonSerializerSettings
        {
            ContractResolver = new CamelCasePropertyNamesContractResolver(),
            PreserveReferencesHandling = PreserveReferencesHandling.All,
        };
        File.WriteAllText(Path.Combine(args[0], "dotnet.json"), JsonConvert.SerializeObject(customer, settings));
    }
}
