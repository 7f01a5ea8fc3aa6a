format: 1
label: "6.50.5.16"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,2,1,3,4,-2], [-2,3,4,-4,-2,-1], [-2,4,-3,1,-2,4], [-1,-2,4,4,-3,2], [0,-1,2,-2,4,5]]
primitive: true
components: ["6.50.5.16"]
transpose: "6.50.5.18"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,4,5,-2,-3,-1], columns: [-6,-5,4,-3,2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
