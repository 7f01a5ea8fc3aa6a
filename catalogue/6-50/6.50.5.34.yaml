format: 1
label: "6.50.5.34"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-3,4,-2,2,-1,-4], [-2,-2,3,4,4,-1], [-2,1,2,3,-4,4], [-2,2,5,-4,0,-1], [-2,3,-2,-1,4,4]]
primitive: true
components: ["6.50.5.34"]
transpose: "6.50.5.38"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,3,-2,-6,-1,4], columns: [-3,4,1,-2,6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
