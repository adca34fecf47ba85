using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Staff;

/// <summary>Fills an enum-picker with the select that asp-for would write for an enum.</summary>
[HtmlTargetElement("enum-picker", Attributes = "asp-for")]
public class EnumPickerTagHelper(IHtmlGenerator generator) : TagHelper
{
    [HtmlAttributeName("asp-for")] public ModelExpression For { get; set; } = null!;
    [ViewContext, HtmlAttributeNotBound] public ViewContext View { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var items = For.Metadata.EnumGroupedDisplayNamesAndValues!.Select(member => new SelectListItem(member.Key.Name, member.Value)).ToList();
        var key = (For.Model as Enum)?.ToString("d");
        // A combination of flags is posted as one number, and so needs an option of its own.
        if (key != null && items.All(item => item.Value != key)) items.Add(new SelectListItem(For.Model.ToString(), key));
        if (For.Metadata.IsFlagsEnum) output.Attributes.Add(new TagHelperAttribute("flags"));
        var placeholder = For.Metadata.IsNullableValueType ? "Choose…" : null;
        output.TagMode = TagMode.StartTagAndEndTag;
        output.Content.SetHtmlContent(generator.GenerateSelect(View, For.ModelExplorer, placeholder, For.Name, items, [key ?? ""], false, null));
    }
}
