/* global django, updateRelatedObjectLinks */

// The admin looks for its icons among the select's siblings. They are the picker's now.
django.jQuery(document).on('django:update-related', 'enum-picker', function () {
  updateRelatedObjectLinks(this);
});
